# Joins printed.csv and one study.csv for each basis into a Markdown table of errors: energy / L2, and V if there is one.
# Variables: experiment, layers (the rows, with commas) and names (the columns, with spaces).
{ sub(/\r$/, "") }
FNR == 1 { column++; has_v = ($4 == "v_percent"); next }
column == 1 && $1 == experiment { cell[$2, 1] = sprintf("%#.3g / %#.3g", $3, $4) }
column > 1 {
  cell[$1, column] = sprintf("%#.3g / %#.3g", $2, $3)
  if (has_v) cell[$1, column] = cell[$1, column] sprintf(" / %#.3g", $4)
}
END {
  columns = split(names, name, " ")
  header = "| ℓ |"
  rule = "| --- |"
  for (c = 1; c <= columns; c++) {
    header = header " " name[c] " |"
    rule = rule " --- |"
  }
  print header
  print rule
  rows = split(layers, row, ",")
  for (r = 1; r <= rows; r++) {
    line = "| " row[r] " |"
    for (c = 1; c <= columns; c++) line = line " " cell[row[r], c] " |"
    gsub(/\. /, " ", line)
    print line
  }
}
