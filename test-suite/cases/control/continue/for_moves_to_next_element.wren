//@ rule: control.continue.next-pass
for (line in ["keep", "#skip", "also"]) {
  if (line[0] == "#") continue
  System.print(line)
}
//> keep
//> also
