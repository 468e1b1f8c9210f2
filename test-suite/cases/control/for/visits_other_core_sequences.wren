//@ rule: control.for.each-element
for (letter in "né") System.print("<%(letter)>")
for (entry in {"k": 1}) System.print("<%(entry.key)%(entry.value)>")
for (square in (2..3).map {|n| n * n }) System.print("<%(square)>")
//> <n>
//> <é>
//> <k1>
//> <4>
//> <9>
