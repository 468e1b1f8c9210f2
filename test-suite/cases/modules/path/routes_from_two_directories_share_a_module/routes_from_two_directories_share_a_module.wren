//@ rule: modules.path.identity
// Both modules see one list.
import "./ledger" for Entries
import "./branch/clerk"
System.print(Entries) //> [from the branch]
