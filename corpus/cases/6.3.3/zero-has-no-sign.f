C     clause: 6.3.3
C     A zero that was negated, or came from a negative product, is just
C     zero.
      DOUBLE PRECISION D
      X = 0.0
      D = 0.0D0
C     expect: LOGICAL*4 .TRUE.
      PRINT *, -X .EQ. X
C     expect: LOGICAL*4 .FALSE.
      PRINT *, -X .LT. X
C     expect: LOGICAL*4 .TRUE.
      PRINT *, X*(-2.0) .GE. 0
C     expect: LOGICAL*4 .FALSE.
      PRINT *, -D .NE. D
      END
