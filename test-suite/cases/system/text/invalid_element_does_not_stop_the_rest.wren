//@ rule: system.text.not-a-string
class Mute {
  static toString { false }
}
System.writeAll([1, Mute, 2])
System.printAll([3, Mute, 4]) //> 1[invalid toString]23[invalid toString]4
