//@ rule: classes.super.named, object.to-string.default
class Tag {
  construct new() {}
  toString { "<" + super.toString + ">" }
}
System.print(Tag.new()) //> <instance of Tag>
