"""From bytes to sheets: text, workbooks and their limits."""
