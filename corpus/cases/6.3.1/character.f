C     clause: 6.3.1, 6.3.4, 6.3.5
C     Each relational operator on strings that are less, equal and
C     greater.
      CHARACTER*3 A, B, C
      A = 'ABC'
      B = 'ABD'
      C = 'ABC'
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .LT. B
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .LT. C
C     expect: LOGICAL*4 .FALSE.
      PRINT *, B .LT. A
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .LE. B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .LE. C
C     expect: LOGICAL*4 .FALSE.
      PRINT *, B .LE. A
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .EQ. B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .EQ. C
C     expect: LOGICAL*4 .FALSE.
      PRINT *, B .EQ. A
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .NE. B
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .NE. C
C     expect: LOGICAL*4 .TRUE.
      PRINT *, B .NE. A
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .GT. B
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .GT. C
C     expect: LOGICAL*4 .TRUE.
      PRINT *, B .GT. A
C     expect: LOGICAL*4 .FALSE.
      PRINT *, A .GE. B
C     expect: LOGICAL*4 .TRUE.
      PRINT *, A .GE. C
C     expect: LOGICAL*4 .TRUE.
      PRINT *, B .GE. A
      END
