<configuration>
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- A message may quote users' data, which must not forge a line or command the terminal. -->
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %replace(%msg){'\p{Cc}', ' '}%n</pattern>
    </encoder>
  </appender>
  <logger name="rapgen" level="INFO"/>
  <!-- rapgen reports a failed start and a lost database itself, once and in its own words. -->
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.web.server.servlet.context" level="ERROR"/>
  <logger name="org.springframework.boot.web.servlet.support" level="OFF"/>
  <logger name="org.springframework.boot.jdbc.health" level="OFF"/>
  <logger name="org.springframework.batch" level="OFF"/>
  <logger name="org.springframework.transaction.support.TransactionTemplate" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <logger name="org.springdoc" level="ERROR"/>
  <logger name="org.apache.poi" level="OFF"/>
  <logger name="org.apache.sshd" level="OFF"/>
  <logger name="org.quartz" level="OFF"/>
  <logger name="io.micrometer" level="ERROR"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="errors"/>
  </root>
</configuration>
