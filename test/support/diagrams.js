/** One small diagram of each type that Mermaid has. */
export const diagrams = {
  architecture: `architecture-beta
 group site(cloud)[Site]
 service queue(disk)[Queue] in site
 service relay(server)[Relay] in site
 queue:R --> L:relay`,
  block: `block-beta
 columns 3
 a["First"] b:2
 block:g:2
  c d[("DB")]
 end
 e(("End"))
 a --> c`,
  c4: `C4Context
 title Shop
 Person(a, "Customer", "Buys things from the shop every week")
 Enterprise_Boundary(b, "Company") {
 System(s, "Shop", "Sells things")
 SystemDb(d, "Orders")
 }
 Rel(a, s, "Uses", "HTTPS")
 Rel(s, d, "Writes")`,
  class: `classDiagram
 class Queue~T~ {
 <<abstract>>
 +List~int~ sizes
 +take(count) bool
 }
 Queue "1" *-- "many" Letter : holds`,
  cynefin: `cynefin-beta
 title Work
 complex
  "Research"
 clear
  "Deploy"`,
  er: `erDiagram
 LIST ||--o{ READER : holds
 READER {
 string address PK "lower case"
 }`,
  eventModeling: `eventmodeling
 tf 01 ui CartUI
 tf 02 cmd AddItem
 tf 03 evt ItemAdded`,
  flowchart: `flowchart TD
 A[Draft] --> B{Approved?}
 B -->|yes| C[(Outbox)]
 B -->|no| D["\`**Rewrite** the parts that the reviewer marked as unclear\`"]
 subgraph Desk
 D
 end`,
  gantt: `gantt
 dateFormat YYYY-MM-DD
 todayMarker off
 section Letter
 Write :a, 2024-03-04, 3d
 Check :after a, 2d`,
  gitGraph: `gitGraph
 commit id: "start"
 branch draft
 commit id: "edit" tag: "v1"
 checkout main
 merge draft id: "done"`,
  ishikawa: `ishikawa-beta
 Late mail
  Server
   Slow queue
  People
   No review
   Holiday`,
  journey: `journey
 title Signing up
 section Form
  Enter address: 4: Reader
  Confirm: 2: Reader, Server`,
  kanban: `kanban
 todo[Todo]
  a[Write the long documentation of the feature]@{ ticket: 12, assigned: 'me', priority: 'High' }
 done[Done]
  b[Test]`,
  mindmap: `mindmap
  root((Letter))
    News
      Prices
    Events`,
  packet: `packet-beta
 0-7: "Kind"
 8-31: "Length"`,
  pie: `pie showData title Replies
 "Thanks" : 41
 "Questions" : 17`,
  quadrant: `quadrantChart
 x-axis Cheap --> Costly
 y-axis Rare --> Common
 quadrant-1 Plan
 Bounces: [0.2, 0.7]`,
  radar: `radar-beta
 axis a["Speed"], b["Size"], c["Looks"]
 curve x["Ours"]{7, 5, 9}`,
  railroad: `railroad-ebnf-beta
 digit = "0" | "1" ;
 number = digit , { digit } ;`,
  requirement: `requirementDiagram
 requirement fast {
 id: 1
 text: it is quick
 risk: high
 verifymethod: test
 }
 element bench {
 type: script
 }
 bench - verifies -> fast`,
  sankey: `sankey-beta
Coal,Power,30
Gas,Power,20
Power,Homes,35
Power,Loss,15`,
  sequence: `sequenceDiagram
 autonumber
 box Aqua Team
 actor A as Alice
 participant B@{ "type": "database" }
 end
 box Other Side
 participant C
 end
 A->>+B: Hello #35;1 <br/> again
 loop Every minute
 B--)C: ping
 end
 Note over A,B: a note
 B-->>-A: done`,
  state: `stateDiagram-v2
 [*] --> A
 state A {
 x --> y : go
 }
 note right of A : hello there
 A --> [*]`,
  swimlane: `swimlane-beta LR
 subgraph One
 A[Ask]
 end
 subgraph Two
 B[Answer]
 end
 A --> B`,
  timeline: `timeline
 title Releases
 Spring : Tables
 Autumn : Charts : Themes`,
  treeView: `treeView-beta
 "src"
   "index.ts"
   "lib"
     "a.ts"`,
  treemap: `treemap-beta
"Code"
  "Source": 40
  "Tests": 30
"Docs"
  "Manual": 12`,
  venn: `venn-beta
 set A["Opened"]
 set B["Replied"]
 union A,B["Both"]`,
  wardley: `wardley-beta
 title Mail
 anchor Reader [0.9, 0.5]
 component Letter [0.6, 0.4]
 Reader -> Letter`,
  xyChart: `xychart-beta
 x-axis [Mon, Tue, Wed]
 y-axis "Mails" 0 --> 60
 bar [12, 55, 31]`,
}
