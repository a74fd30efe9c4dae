import { entryOf } from '../../base/mapping.js'

interface DiagramType {
  name: string
  /** The size of its ordinary labels in Mermaid's default theme, in pixels. */
  textSize: number
}

const types: Record<string, DiagramType> = {
  architecture: { name: 'Architecture diagram', textSize: 16 },
  block: { name: 'Block diagram', textSize: 16 },
  C4: { name: 'C4 diagram', textSize: 12 },
  classDiagram: { name: 'Class diagram', textSize: 16 },
  erDiagram: { name: 'Entity-relationship diagram', textSize: 14 },
  flowchart: { name: 'Flowchart', textSize: 16 },
  gantt: { name: 'Gantt chart', textSize: 11 },
  gitGraph: { name: 'Git graph', textSize: 10 },
  graph: { name: 'Flowchart', textSize: 16 },
  journey: { name: 'User journey', textSize: 14 },
  kanban: { name: 'Kanban board', textSize: 16 },
  mindmap: { name: 'Mind map', textSize: 16 },
  packet: { name: 'Packet diagram', textSize: 12 },
  pie: { name: 'Pie chart', textSize: 17 },
  quadrantChart: { name: 'Quadrant chart', textSize: 12 },
  radar: { name: 'Radar chart', textSize: 12 },
  requirementDiagram: { name: 'Requirement diagram', textSize: 16 },
  sankey: { name: 'Sankey diagram', textSize: 14 },
  sequenceDiagram: { name: 'Sequence diagram', textSize: 16 },
  stateDiagram: { name: 'State diagram', textSize: 16 },
  timeline: { name: 'Timeline', textSize: 16 },
  treemap: { name: 'Treemap', textSize: 12 },
  xychart: { name: 'Chart', textSize: 14 },
}

/** The type that a diagram's first line names. Mermaid decides what is drawn, so an unknown one is no error here. */
export function diagramType(header: string): DiagramType {
  return entryOf(types, /^(C4|[a-z]+)/i.exec(header)?.[0] ?? '') ?? { name: 'Diagram', textSize: 14 }
}
