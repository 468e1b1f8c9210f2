//@ rule: attributes.runtime.only-marked
class Poster {
  #slow
  #paper(size = A2)
  print() {}
}
System.print(Poster.attributes) //> null
