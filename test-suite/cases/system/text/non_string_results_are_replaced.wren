//@ rule: system.text.not-a-string
class Mask {
  construct new(face) { _face = face }
  toString { _face }
}
System.print(Mask.new(7)) //> [invalid toString]
System.print(Mask.new(null)) //> [invalid toString]
System.print(Mask.new(["text"])) //> [invalid toString]
