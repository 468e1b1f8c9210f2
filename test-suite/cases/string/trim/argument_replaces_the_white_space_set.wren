//@ rule: string.trim.characters
var starred = "** note **"
System.print("<%(starred.trim("*"))>") //> < note >
System.print("<%(starred.trim("* "))>") //> <note>
System.print(starred.trim(" ")) //> ** note **
