//@ rule: classes.super.named
class Tag {
  construct new() {}
  toString { "<" + super.toString + ">" }
}
System.print(Tag.new()) //> <instance of Tag>
