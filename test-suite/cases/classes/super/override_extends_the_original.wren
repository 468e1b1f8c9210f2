//@ rule: classes.super.named
class Tea {
  serve(cup) { "tea in a " + cup }
}
class Chai is Tea {
  construct new() {}
  serve(cup) { "spiced " + super.serve(cup) }
}
System.print(Chai.new().serve("glass")) //> spiced tea in a glass
