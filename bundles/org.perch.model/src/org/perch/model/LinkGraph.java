package org.perch.model;

import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** Builds the JGraphT view. It stands apart so that JGraphT is loaded only when it is asked for. */
final class LinkGraph {
  private LinkGraph() {}

  static Graph<Integer, DefaultWeightedEdge> of(Pairs links) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    for (int site = 0; site < links.rows(); site++) {
      graph.addVertex(site);
    }
    for (int site = 0; site < links.rows(); site++) {
      for (int link = links.start(site); link < links.end(site); link++) {
        graph.setEdgeWeight(graph.addEdge(site, links.target(link)), links.distance(link));
      }
    }
    return new AsUnmodifiableGraph<>(graph);
  }
}
