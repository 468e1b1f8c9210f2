//@ rule: string.trim.end
for (first in ["x", "🐦"]) System.print((first + "   ").trimEnd() + "|")
//> x|
//> 🐦|
