//@ rule: string.starts-with.result
for (part in ["ket", "Ket", "kit", "key"]) System.print("ketch".startsWith(part))
//> true
//> false
//> false
//> false
