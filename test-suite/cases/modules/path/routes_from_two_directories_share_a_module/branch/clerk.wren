//@ module
import "../ledger" for Entries
Entries.add("from the branch")
