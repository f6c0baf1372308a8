// The alarms that `--param alarmEmail=` adds to the stack, as CloudFormation resources.

const QUARTER_HOUR = 900;
const HOUR = 3600;

const alarm = (AlarmDescription, metric) => ({
  Type: "AWS::CloudWatch::Alarm",
  Properties: {
    AlarmDescription,
    AlarmActions: [{ Ref: "AlarmTopic" }],
    ComparisonOperator: "GreaterThanOrEqualToThreshold",
    TreatMissingData: "notBreaching",
    Statistic: "Sum",
    EvaluationPeriods: 1,
    ...metric,
  },
});

/** `rate` is the throttle of the stack's busiest route. */
export function gatewayAlarms({ email, rate }) {
  const gateway = {
    Namespace: "AWS/ApiGateway",
    Dimensions: [{ Name: "ApiId", Value: { Ref: "HttpApi" } }],
    Period: HOUR,
  };
  return {
    AlarmTopic: { Type: "AWS::SNS::Topic", Properties: { Subscription: [{ Protocol: "email", Endpoint: email }] } },
    RequestsAlarm: alarm("Requests have run at a third of the throttle for three hours, longer than a round lasts.", {
      ...gateway,
      MetricName: "Count",
      Threshold: Math.ceil((rate * HOUR) / 3),
      EvaluationPeriods: 3,
    }),
    DataAlarm: alarm("The gateway has carried 5 GB within an hour. Large requests and answers are what costs most.", {
      ...gateway,
      MetricName: "DataProcessed",
      Threshold: 5e9,
    }),
  };
}

/** `namespace` is the stack's own, for its metrics. */
export function judgeAlarms(namespace) {
  const fromLog = (group, FilterPattern, MetricName, MetricValue = "1") => ({
    Type: "AWS::Logs::MetricFilter",
    Properties: {
      LogGroupName: { Ref: group },
      FilterPattern,
      MetricTransformations: [{ MetricNamespace: namespace, MetricName, MetricValue }],
    },
  });
  return {
    FailedGradingsFilter: fromLog(
      "GraderLogGroup",
      '{ ($.verdict = "judge_error") || ($.event = "given up") || ($.event = "job interrupted") }',
      "FailedGradings",
    ),
    FailedGradingsAlarm: alarm(
      "Three gradings failed within a quarter of an hour. Run lbs check, and read the grader's log.",
      {
        Namespace: namespace,
        MetricName: "FailedGradings",
        Period: QUARTER_HOUR,
        Threshold: 3,
      },
    ),
    QueueAgeFilter: fromLog("ApiLogGroup", '{ $.event = "swept" }', "OldestWaitingSeconds", "$.oldestSeconds"),
    QueueAlarm: alarm("A submission or a run has waited for half an hour, or the sweep has stopped. Run lbs check.", {
      Namespace: namespace,
      MetricName: "OldestWaitingSeconds",
      Statistic: "Maximum",
      Period: QUARTER_HOUR,
      Threshold: 2 * QUARTER_HOUR,
      EvaluationPeriods: 2,
      TreatMissingData: "breaching",
    }),
  };
}
