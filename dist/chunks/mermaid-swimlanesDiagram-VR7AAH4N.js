import{r as e,t}from"./mermaid-chunk-SHT3W25Y.js";import"./mermaid-chunk-POPQ4Y6H.js";import"./mermaid-chunk-LNGE3PJU.js";import"./mermaid-chunk-TLUHSLCS.js";import"./mermaid-chunk-F27PBJKO.js";import"./mermaid-chunk-L3NEJ4N5.js";import"./mermaid-chunk-OSK3NFVY.js";import"./mermaid-chunk-GVQU2GXP.js";import"./mermaid-chunk-4HAMMTFA.js";import"./mermaid-chunk-P2QGCYS3.js";import"./mermaid-chunk-GMAD6QVW.js";import"./mermaid-chunk-PWAF6VOD.js";import"./mermaid-chunk-75Z2AOVW.js";import"./mermaid-chunk-DU6HZSFF.js";import"./d3-selection-d3-selection.js";import{n}from"./mermaid-chunk-Y2CYZVJY.js";var r=t({defaultLayout:`swimlane`,styles:n(t=>`${e(t)}
  .swimlane.cluster rect {
    stroke: ${t.clusterBorder} !important;
  }
  [data-look="neo"].cluster rect {
    filter: none;
  }
`,`getStyles`)});export{r as diagram};