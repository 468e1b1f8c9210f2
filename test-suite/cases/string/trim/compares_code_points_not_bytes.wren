//@ rule: string.trim.characters
// è shares its first byte with é, and © its last.
System.print("èx©".trim("é")) //> èx©
System.print("éxé".trim("è©")) //> éxé
