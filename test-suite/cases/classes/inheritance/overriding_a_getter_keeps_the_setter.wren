//@ rule: classes.inheritance.override
class Label {
  text { _text }
  text=(words) { _text = words }
}
class Banner is Label {
  construct new() {}
  text { "**" + super.text + "**" }
}
var banner = Banner.new()
banner.text = "Fair"
System.print(banner.text) //> **Fair**
