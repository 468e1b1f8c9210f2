//@ rule: classes.this.in-function
class Singer {
  construct new() {}
  verse(n) { "verse %(n)" }
  song {
    return Fiber.new {
      Fiber.yield(this.verse(1))
      Fiber.yield(this.verse(2))
    }
  }
}
var song = Singer.new().song
System.print(song.call()) //> verse 1
System.print(song.call()) //> verse 2
