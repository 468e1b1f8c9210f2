//@ rule: num.from-string.loose-forms
for (text in [".25", "-.25", "25.", "25.e1", ".25e1", "."]) {
  System.print(Num.fromString(text))
}
//> 0.25
//> -0.25
//> 25
//> 250
//> 2.5
//> null
