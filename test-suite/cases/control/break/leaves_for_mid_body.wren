//@ rule: control.break.exits
for (word in ["go", "stop", "never"]) {
  System.write("<")
  if (word == "stop") break
  System.write(word + ">")
}
System.print() //> <go><
