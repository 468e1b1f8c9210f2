//@ rule: lexical.line-ending.crlf
// Every line of this file ends with CR LF.
var total = 0

for (n in 1..3) {
  total = total + n
}
System.print(total) //> 6
