C     clause: 6.6.6
C     A comparison may become a test of the difference only if the truth
C     value stays. The last four differences are out of range.
      I = 2000000000
      J = -2000000000
      K = 5
      X = 3E38
      Y = -3E38
C     expect: LOGICAL*4 .TRUE.
      PRINT *, K .GT. 3
C     expect: LOGICAL*4 .TRUE.
      PRINT *, 3-K .LT. 0
C     expect: LOGICAL*4 .TRUE.
      PRINT *, I .GT. J
C     expect: LOGICAL*4 .FALSE.
      PRINT *, I .LE. J
C     expect: LOGICAL*4 .TRUE.
      PRINT *, J .LT. I
C     expect: LOGICAL*4 .TRUE.
      PRINT *, X .GT. Y
      END
