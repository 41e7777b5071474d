C     clause: 10.2
C     invalid: 10.2 number-assigned-to-logical runtime
C     Only a logical value can be assigned to a logical variable.
      LOGICAL L
      I = 1
      L = I
      PRINT *, L
      END
