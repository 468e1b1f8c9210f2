//@ rule: string.count.code-points
// In UTF-16 the last would count twice.
for (wide in ["ß", "⚓", "🐦"]) System.print((wide * 3).count)
//> 3
//> 3
//> 3
