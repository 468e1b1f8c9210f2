//@ rule: control.break.exits
for (word in ["go", "stop", "never"]) {
  System.print("<")
  if (word == "stop") break
  System.print(word + ">")
}
//> <
//> go>
//> <
