"""Finding the blocks of people by age on one sheet, and what their headings and captions say."""
