C     clause: 6.4.2
C     invalid: 6.4.2 number-in-logic folded
C     A number is not a logical value.
      PRINT *, 1 .AND. .TRUE.
      END
