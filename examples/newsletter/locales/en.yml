imports:
  one: One import
  other: "{count} imports"
