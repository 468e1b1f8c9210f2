//@ rule: classes.this.receiver
class Badge {
  construct new() {}
  owner { this }
}
var mine = Badge.new()
var yours = Badge.new()
System.print([mine.owner == mine, mine.owner == yours]) //> [true, false]
