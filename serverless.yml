# The whole judge as one stack. docs/reference/deployment.md explains it.
service: lbs-judge
configValidationMode: error

plugins:
  - ./scripts/stack-plugin.js
  - serverless-esbuild
  - serverless-offline

provider:
  name: aws
  runtime: nodejs24.x
  architecture: x86_64
  versionFunctions: false
  logRetentionInDays: 30
  # One whole vCPU.
  memorySize: 1769

package:
  individually: true

custom:
  # Each is given as --param NAME=VALUE, and applied by scripts/stack-plugin.js.
  parameters:
    only: ${param:only, ''}
    removeJudge: ${param:removeJudge, ''}
    runnerImage: ${param:runnerImage, ''}
    gradings: ${param:gradings, ''}
    existingTable: ${param:existingTable, ''}
    solver: ${param:solver, 'open'}
    throttle: ${param:throttle, ''}
    solverThrottle: ${param:solverThrottle, ''}
    alarmEmail: ${param:alarmEmail, ''}
  prefix: ${self:service}-${sls:stage}
  table: ${param:existingTable, '${self:custom.prefix}-records'}
  tableArn: !Sub arn:${AWS::Partition}:dynamodb:${AWS::Region}:${AWS::AccountId}:table/${self:custom.table}
  itemActions: [dynamodb:GetItem, dynamodb:PutItem, dynamodb:UpdateItem, dynamodb:DeleteItem, dynamodb:BatchWriteItem]
  assumedByLambda:
    Version: "2012-10-17"
    Statement:
      - { Effect: Allow, Principal: { Service: lambda.amazonaws.com }, Action: sts:AssumeRole }
  esbuild:
    format: cjs
    outputFileExtension: .cjs
    # The AWS SDK is bundled too, so that what is deployed is what was tested.
    exclude: []
    minifySyntax: true
    minifyWhitespace: true
    mainFields: [module, main]
    inject: [./scripts/bundle-location.js]
    define:
      import.meta.url: bundleLocation
    watch:
      pattern: [core/**/*.ts, handlers/**/*.ts, judge/**/*.ts]
  serverless-offline:
    host: 127.0.0.1

functions:
  lbsl:
    handler: handlers/lbsl.handler
    role: LbslRole
    memorySize: 512
    timeout: 10
    events:
      - httpApi: POST /lbsl
      - httpApi: GET /lbsl
      - httpApi: POST /lbs
      - httpApi: GET /lbs
      - httpApi: OPTIONS /lbsl
      - httpApi: OPTIONS /lbs

  api:
    handler: handlers/api.handler
    role: ApiRole
    memorySize: 1024
    # Just under API Gateway's own 30 s.
    timeout: 29
    environment:
      LBS_TABLE: ${self:custom.table}
      LBS_VERSION: ${file(./package.json):version}
      LBS_GRADER: ${self:custom.prefix}-grader
      LBS_LANGUAGES: javascript,typescript,python
    package:
      patterns:
        - judge/reports/assets/*.{css,html,js}
        - judge/tasks/*/assets/statement.txt
        - judge/languages/*/assets/starter*
        - judge/suites/assets/**
    events:
      - httpApi: "*"
      # Apart, for a throttle of their own.
      - httpApi: GET /
      - httpApi: GET /interview.html
      - httpApi: GET /openapi.json
      - schedule: { rate: rate(2 minutes), input: { sweep: true } }

  grader:
    handler: handlers/grader.handler
    role: GraderRole
    timeout: 900
    # After that, the sweep hands a submission over again.
    maximumEventAge: 900
    maximumRetryAttempts: 2
    environment:
      LBS_TABLE: ${self:custom.table}
      LBS_RUNNER: ${self:custom.prefix}-runner
    package:
      patterns:
        - judge/languages/*/assets/{reference,starter}*

  runner:
    handler: handlers/runner.handler
    role: RunnerRole
    # Room for a submission at its limit, beside the reference solution and a compiler.
    memorySize: 2048
    timeout: 300
    # A submission could write to its log at the stack's expense. Failures come back in the reply.
    disableLogs: true
    vpc:
      securityGroupIds: [!Ref RunnerSecurityGroup]
      subnetIds: [!Ref RunnerSubnet]
    package:
      # JavaScript and WebAssembly alone, so the zip is the same from any system.
      patterns:
        - judge/languages/{javascript,typescript,python}/assets/*.*
        # A candidate's run could print them. The grader sends one along when it is needed.
        - "!judge/languages/*/assets/reference.*"
        - node_modules/@swc/wasm-typescript/{LICENSE,package.json,wasm.js}
        - node_modules/@vscode/tree-sitter-wasm/{LICENSE,package.json}
        - node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter.{js,wasm}
        - node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-{javascript,typescript,python}.wasm
        - node_modules/lodash/{LICENSE,package.json,lodash.min.js}
        - node_modules/@datastructures-js/*/{LICENSE,package.json,index.js,src/*.js}
        - node_modules/pyodide/{*.json,*.mjs,*.wasm,*.zip}
        - node_modules/ws/{LICENSE,package.json,*.js,*.mjs,lib/*.js}

resources:
  extensions:
    RunnerLambdaFunction:
      Properties:
        TenancyConfig: { TenantIsolationMode: PER_TENANT }
    HttpApiStage:
      Properties:
        # The throttle parameter sets this rate, and scales the pages' with it: see scripts/stack-throttles.js.
        # It carries interviews and gradings. Fifty candidates who never stop typing need about 50 requests a second.
        DefaultRouteSettings: { ThrottlingRateLimit: 60, ThrottlingBurstLimit: 300 }
        # Each open route has a share of its own, the smaller the larger its answers. handlers/aws/gateway.ts lists them too.
        RouteSettings:
          GET /: { ThrottlingRateLimit: 0.2, ThrottlingBurstLimit: 50 }
          GET /interview.html: { ThrottlingRateLimit: 0.5, ThrottlingBurstLimit: 200 }
          GET /openapi.json: { ThrottlingRateLimit: 0.2, ThrottlingBurstLimit: 20 }
          # The solverThrottle parameter sets the rate of /lbsl, and scales the rest with it.
          GET /lbsl: { ThrottlingRateLimit: 3, ThrottlingBurstLimit: 30 }
          POST /lbsl: { ThrottlingRateLimit: 3, ThrottlingBurstLimit: 30 }
          GET /lbs: { ThrottlingRateLimit: 3, ThrottlingBurstLimit: 30 }
          POST /lbs: { ThrottlingRateLimit: 0.5, ThrottlingBurstLimit: 30 }
          OPTIONS /lbsl: { ThrottlingRateLimit: 0.5, ThrottlingBurstLimit: 30 }
          OPTIONS /lbs: { ThrottlingRateLimit: 0.5, ThrottlingBurstLimit: 30 }

  Resources:
    RecordsTable:
      Type: AWS::DynamoDB::Table
      # Kept when the stack is removed, but not when its first deployment fails.
      DeletionPolicy: RetainExceptOnCreate
      UpdateReplacePolicy: Retain
      Properties:
        TableName: ${self:custom.table}
        BillingMode: PAY_PER_REQUEST
        PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true }
        AttributeDefinitions:
          - { AttributeName: id, AttributeType: S }
          - { AttributeName: position, AttributeType: S }
          - { AttributeName: listed, AttributeType: S }
          - { AttributeName: unfinished, AttributeType: S }
        KeySchema:
          - { AttributeName: id, KeyType: HASH }
        GlobalSecondaryIndexes:
          - IndexName: listed
            KeySchema:
              - { AttributeName: listed, KeyType: HASH }
              - { AttributeName: position, KeyType: RANGE }
            Projection: { ProjectionType: INCLUDE, NonKeyAttributes: [candidate, language, verdict] }
          - IndexName: unfinished
            KeySchema:
              - { AttributeName: unfinished, KeyType: HASH }
              - { AttributeName: position, KeyType: RANGE }
            Projection: { ProjectionType: INCLUDE, NonKeyAttributes: [heldUntil] }

    # No gateway, no endpoint, and no DNS, whose queries could carry data out.
    RunnerVpc:
      Type: AWS::EC2::VPC
      Properties: { CidrBlock: 10.32.0.0/24, EnableDnsSupport: false, EnableDnsHostnames: false }
    RunnerSubnet:
      Type: AWS::EC2::Subnet
      Properties:
        VpcId: !Ref RunnerVpc
        CidrBlock: 10.32.0.0/24
        AvailabilityZone: !Select [0, !GetAZs ""]
    RunnerSecurityGroup:
      Type: AWS::EC2::SecurityGroup
      Properties:
        GroupDescription: No traffic in or out
        VpcId: !Ref RunnerVpc
        # With no rule at all, CloudFormation would allow everything out.
        SecurityGroupEgress:
          - { IpProtocol: "-1", CidrIp: 127.0.0.1/32 }

    LbslRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
        Policies:
          - PolicyName: lbsl
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - {
                    Effect: Allow,
                    Action: [logs:CreateLogStream, logs:PutLogEvents],
                    Resource: !GetAtt LbslLogGroup.Arn,
                  }

    ApiRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
        Policies:
          - PolicyName: api
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - {
                    Effect: Allow,
                    Action: [logs:CreateLogStream, logs:PutLogEvents],
                    Resource: !GetAtt ApiLogGroup.Arn,
                  }
                - { Effect: Allow, Action: [lambda:InvokeFunction], Resource: !GetAtt GraderLambdaFunction.Arn }
                # The quota of concurrent executions. The action has no resource to name.
                - { Effect: Allow, Action: [lambda:GetAccountSettings], Resource: "*" }
                - Effect: Allow
                  Action: ${self:custom.itemActions}
                  Resource: ${self:custom.tableArn}
                - Effect: Allow
                  Action: [dynamodb:Query]
                  Resource: !Join ["/", ["${self:custom.tableArn}", index, "*"]]

    GraderRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
        Policies:
          - PolicyName: grader
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                - {
                    Effect: Allow,
                    Action: [logs:CreateLogStream, logs:PutLogEvents],
                    Resource: !GetAtt GraderLogGroup.Arn,
                  }
                - { Effect: Allow, Action: [lambda:InvokeFunction], Resource: !GetAtt RunnerLambdaFunction.Arn }
                - { Effect: Allow, Action: [lambda:GetAccountSettings], Resource: "*" }
                - Effect: Allow
                  Action: ${self:custom.itemActions}
                  Resource: ${self:custom.tableArn}
                - Effect: Allow
                  Action: [dynamodb:Query]
                  Resource: !Join ["/", ["${self:custom.tableArn}", index, unfinished]]

    RunnerRole:
      Type: AWS::IAM::Role
      Properties:
        AssumeRolePolicyDocument: ${self:custom.assumedByLambda}
        Policies:
          - PolicyName: runner
            PolicyDocument:
              Version: "2012-10-17"
              Statement:
                # Lambda needs these to attach the function to the VPC.
                - Effect: Allow
                  Action:
                    - ec2:CreateNetworkInterface
                    - ec2:DescribeNetworkInterfaces
                    - ec2:DescribeSubnets
                    - ec2:DeleteNetworkInterface
                    - ec2:AssignPrivateIpAddresses
                    - ec2:UnassignPrivateIpAddresses
                  Resource: "*"
                # The credentials inside the function carry this key, and Lambda's own do not.
                - Effect: Deny
                  Action: "*"
                  Resource: "*"
                  Condition:
                    ArnLike:
                      lambda:SourceFunctionArn: !Sub arn:${AWS::Partition}:lambda:${AWS::Region}:${AWS::AccountId}:function:*
