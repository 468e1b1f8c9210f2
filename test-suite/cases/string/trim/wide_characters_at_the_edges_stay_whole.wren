//@ rule: string.trim.white-space
for (wide in ["ß", "⚓", "🐦"]) {
  System.print([wide.trim(), " %(wide) ".trim(), " %(wide)-%(wide)\n".trim()].join("|"))
}
//> ß|ß|ß-ß
//> ⚓|⚓|⚓-⚓
//> 🐦|🐦|🐦-🐦
