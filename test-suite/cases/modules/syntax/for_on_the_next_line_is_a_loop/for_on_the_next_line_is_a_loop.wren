//@ rule: newlines.import.ends
// The import is complete at the end of its line.
import "./bell" //> ding
for (n in 1..1) System.print(n) //> 1
