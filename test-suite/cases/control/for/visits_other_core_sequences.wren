//@ rule: control.for.each-element
for (letter in "né") System.write("<%(letter)>")
for (entry in {"k": 1}) System.write("<%(entry.key)%(entry.value)>")
for (square in (2..3).map {|n| n * n }) System.write("<%(square)>")
System.print() //> <n><é><k1><4><9>
