//@ rule: lexical.raw.crlf, lexical.raw.first-line, lexical.raw.last-line
// Every line of this file ends with CR LF.
var word = """ 
ok
  """
System.print(word.bytes.join("-")) //> 111-107
