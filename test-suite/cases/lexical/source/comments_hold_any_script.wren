//@ rule: lexical.source.utf8
// Ærøskøbing, Καλαμάτα, 函館, 🧭
var port = "Bergen" /* → Tromsø */
System.print(port) //> Bergen
