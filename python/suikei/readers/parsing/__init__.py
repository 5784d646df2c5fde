"""From cells to values: numbers, dates, ages, codes and names."""
