//@ rule: lexical.source.final-newline
// The file has no final newline.
System.print("declared next") //> declared next
class Dinghy {}