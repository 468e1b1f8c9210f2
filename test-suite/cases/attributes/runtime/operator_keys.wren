//@ rule: attributes.runtime.signature-keys
class Vector {
  #!form = prefix
  - {}
  #!form = infix
  -(other) {}
  #!form = keyword
  is(other) {}
}
for (key in ["-", "-(_)", "is(_)"]) System.print(Vector.attributes.methods[key][null]["form"])
//> [prefix]
//> [infix]
//> [keyword]
