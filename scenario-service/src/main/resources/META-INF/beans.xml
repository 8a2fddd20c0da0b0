<!-- Makes Quarkus index this jar when it is part of another application. -->
<beans/>
