C     clause: 6.3.1, 6.3.2, 6.3.3
C     Each relational operator on integers that are less, equal and
C     greater.
      I = -3
      J = 2
      K = 2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I .LT. J
C     expect: LOGICAL*4 .FALSE.
      PRINT *, J .LT. K
C     expect: LOGICAL*4 .FALSE.
      PRINT *, J .LT. I
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I .LE. J
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .LE. K
C     expect: LOGICAL*4 .FALSE.
      PRINT *, J .LE. I
C     expect: LOGICAL*4 .FALSE.
      PRINT *, I .EQ. J
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .EQ. K
C     expect: LOGICAL*4 .FALSE.
      PRINT *, J .EQ. I
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I .NE. J
C     expect: LOGICAL*4 .FALSE.
      PRINT *, J .NE. K
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .NE. I
C     expect: LOGICAL*4 .FALSE.
      PRINT *, I .GT. J
C     expect: LOGICAL*4 .FALSE.
      PRINT *, J .GT. K
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .GT. I
C     expect: LOGICAL*4 .FALSE.
      PRINT *, I .GE. J
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .GE. K
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .GE. I
      END
