//@ rule: string.trim.start
for (last in ["x", "🐦"]) System.print(("   " + last).trimStart())
//> x
//> 🐦
