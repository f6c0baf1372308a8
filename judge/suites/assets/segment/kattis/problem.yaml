name: Find the Longest Balanced Segment
source: lbs-judge
validation: custom
