//@ rule: classes.field.per-instance
class Vault {
  construct new(n) { _papers = ["deed %(n)"] }
  papers { _papers }
}
var vault = Vault.new(7)
System.gc()
for (n in 1..50) Vault.new(n)
System.print(vault.papers) //> [deed 7]
