//@ rule: newlines.import.ends
import "./stores"
for (n in [7]) System.print(n) //> 7
