//@ rule: lexical.source.bytes
// Ærøskøbing, Καλαμάτα, 函館, 🧭
var port = "Bergen" /* → Tromsø */
System.print(port) //> Bergen
