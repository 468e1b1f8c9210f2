//@ rule: classes.this.in-function
class Well {
  construct new() {}
  toString { "water" }
  bucket { Fn.new { Fn.new { Fn.new { this } } } }
}
System.print(Well.new().bucket.call().call().call()) //> water
